from fuss_combinat._core.native.memory cimport vectorised

cdef vectorised _take_inversions(
    unsigned char* x, long long stride, long long size, long long n, int* turns, long long* values
) noexcept nogil
cdef vectorised _descents(
    unsigned char* x, long long stride, long long size, long long n, int* turns, long long* values
) noexcept nogil
