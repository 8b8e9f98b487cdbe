from fuss_combinat._core.native.memory cimport vectorised

cdef vectorised _by_pairs(
    const unsigned char* letters,
    long long start,
    long long stop,
    long long* values,
    long long m,
    long long n,
) noexcept nogil
