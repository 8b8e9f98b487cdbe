cdef unsigned char* as_bytes(bytearray store) except NULL
cdef int* as_ints(object store) except? NULL
cdef long long* as_longs(object store) except? NULL
cdef int checkpoint() except -1 nogil

cdef extern from *:
    """
    #ifdef __linux__
    #include <sys/mman.h>
    #endif
    static inline void advise_huge_pages(void* start, size_t size) {
    #ifdef MADV_HUGEPAGE
        size_t skip = -(size_t) start % 65536;  /* to a page boundary */
        madvise((char*) start + skip, (size - skip) / 65536 * 65536, MADV_HUGEPAGE);
    #endif
    }
    """
    void advise_huge_pages(void* start, size_t size)
