# Give a subclass of tuple its __getitem__ as a C function: a slice keeps the subclass.
cdef extern from *:
    """
    static PyObject* fuss_subscript(PyObject* self, PyObject* index) {
        PyObject *kept, *found = PyTuple_Type.tp_as_mapping->mp_subscript(self, index);
        if (!found || !PySlice_Check(index)) return found;
        kept = PyObject_CallOneArg((PyObject*) Py_TYPE(self), found);
        Py_DECREF(found);
        return kept;
    }
    static void fuss_index_in_c(PyObject* subclass) {
        PyTypeObject* type = (PyTypeObject*) subclass;
        type->tp_as_mapping->mp_subscript = fuss_subscript;
        type->tp_as_sequence->sq_item = PyTuple_Type.tp_as_sequence->sq_item;
    }
    """
    void fuss_index_in_c(object subclass)
