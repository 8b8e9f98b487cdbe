from fuss_combinat._core.native.memory cimport vectorised

cdef bint _next_rows(int* x, int* decorated, long long n) noexcept nogil
cdef vectorised _areas(
    unsigned char* x, long long stride, long long size, long long n, long long* values
) noexcept nogil
cdef vectorised _dinvs(
    unsigned char* x, long long stride, long long size, long long n, long long* values
) noexcept nogil
