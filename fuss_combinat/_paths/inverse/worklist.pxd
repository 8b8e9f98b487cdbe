cdef int run_worklist(
    long long length, long long period, long long* x, long long* end, int* work,
    unsigned char* queued, long long budget,
) except -1 nogil
