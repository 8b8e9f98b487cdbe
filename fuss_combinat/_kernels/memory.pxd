cdef unsigned char* as_bytes(bytearray store) except NULL
cdef int* as_ints(object store) except? NULL
cdef long long* as_longs(object store) except? NULL
cdef int checkpoint() except -1 nogil
