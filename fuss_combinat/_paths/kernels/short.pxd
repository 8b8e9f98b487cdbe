from fuss_combinat._core.native.memory cimport vectorised

cdef vectorised _add_steps(
    unsigned char* x, long long stride, long long size, long long n, long long kind,
    long long* values, long long sign,
) noexcept nogil
cdef vectorised _add_hooks(
    unsigned char* x, long long stride, long long size, long long n, int* low, int* high,
    long long* values, long long sign,
) noexcept nogil
cdef vectorised _count_swept(
    unsigned char* x, long long stride, long long size, long long m, long long n, int* turns,
    unsigned char* image,
) noexcept nogil
cdef vectorised _reflect(
    unsigned char* x, long long stride, long long size, long long m, long long n,
    unsigned char* image,
) noexcept nogil
cdef vectorised _sort(unsigned char* x, long long stride, long long size, long long n) noexcept nogil
