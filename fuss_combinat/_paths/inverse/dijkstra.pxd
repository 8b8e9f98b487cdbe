cdef int dijkstra_step(
    long long length, long long period, long long* x, long long* end, long long* rise, int* work
) except -1 nogil
