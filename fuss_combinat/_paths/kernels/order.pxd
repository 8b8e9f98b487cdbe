cdef long long advance(unsigned char* letters, long long m, long long n) noexcept nogil
