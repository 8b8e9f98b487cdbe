from fuss_combinat._core.native.memory cimport vectorised

cdef vectorised _areas(
    unsigned char* x, long long stride, long long size, long long n, bint of_image,
    long long* values,
) noexcept nogil
