# object.__new__(cls), without its checks.
cdef extern from *:
    """
    #define fuss_allocate(cls) PyType_GenericAlloc((PyTypeObject*) (cls), 0)
    """
    object fuss_allocate(object cls)
