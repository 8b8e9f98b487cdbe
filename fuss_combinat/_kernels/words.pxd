cdef long long advance(unsigned char* letters, long long m, long long n) noexcept nogil
cdef long long cells_above(const unsigned char* letters, long long length) noexcept nogil
