cdef long long cells_above(const unsigned char* letters, long long length) noexcept nogil
