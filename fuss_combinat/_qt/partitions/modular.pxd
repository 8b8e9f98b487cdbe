# A function that returns `vectorised` is compiled once for each instruction set named here, and
# the loader picks the best one that the processor has. Elsewhere it is an ordinary void function.
cdef extern from *:
    """
    #if defined(__x86_64__) && defined(__GLIBC__) && defined(__GNUC__) && !defined(__clang__)
    #define FUSS_VECTORISED __attribute__((target_clones("avx2", "default"))) void
    #else
    #define FUSS_VECTORISED void
    #endif
    """
    ctypedef void vectorised "FUSS_VECTORISED"

cdef vectorised _multiply_add(
    int* memory,
    long long target,
    long long a,
    long long b,
    long long c,
    unsigned int prime,
    unsigned int magic,
) noexcept nogil
