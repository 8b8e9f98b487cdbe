cdef int sweep_into(
    const unsigned char* letters, unsigned char* image, int* work, long long m, long long n
) except -1 nogil
