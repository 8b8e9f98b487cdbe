from fuss_combinat._core.native.memory cimport vectorised

cdef vectorised _shift_in(
    int* keys, long long* values, long long rows, int bits, long long* all_bits
) noexcept nogil
