from fuss_combinat._core.native.memory cimport vectorised

cdef vectorised _balance(
    const unsigned char* letters, long long size, long long length, long long m, long long n,
    int* pairs, long long comparisons, long long* ranks,
) noexcept nogil
