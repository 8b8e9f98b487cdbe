from fuss_combinat._core.native.memory cimport vectorised

cdef long long next_labels(int* cars, int* columns, unsigned char* free, long long n) noexcept nogil
cdef vectorised _repeat(
    unsigned char* labels, long long stride, int* cars, long long tail, long long n,
    long long start, long long stop,
) noexcept nogil
cdef long long list_labellings(
    unsigned char* columns, long long stride, int* state, int* runs, long long n, long long start,
    long long count,
) noexcept nogil
