/* A proxy passes each operation on, and raises ReferenceError once its referent is gone. */
#include "weak.h"

static void use(PyObject *proxy) {
    SHOW(proxy);
    STATUS(Py_IS_TYPE(proxy, &_PyWeakref_ProxyType) - Py_IS_TYPE(proxy, &_PyWeakref_CallableProxyType));
    TAKE(PyObject_Str(proxy));
    STATUS(PyObject_SetAttrString(proxy, "extra", Py_True));
    ATTR(proxy, "extra");
    STATUS(PyObject_Hash(proxy));
    STATUS(PyObject_IsTrue(proxy));
    STATUS(PyObject_Length(proxy));
    STATUS(PySequence_Contains(proxy, INT(2)));
    STATUS(PyObject_SetItem(proxy, INT(0), INT(5)));
    TAKE(PyObject_GetItem(proxy, INT(0)));
    STATUS(PyObject_DelItem(proxy, INT(0)));
    TAKE(PySequence_Tuple(proxy));
    TAKE(PyIter_Next(proxy));
    TAKE(PyObject_CallNoArgs(proxy));
    TAKE(PyObject_RichCompare(INT(1), proxy, Py_LT));
    TAKE(PyNumber_Add(proxy, proxy));
    TAKE(PyNumber_InPlaceMultiply(proxy, INT(2)));
    TAKE(PyNumber_Power(INT(2), proxy, Py_None));
    TAKE(PyNumber_Negative(proxy));
    TAKE(PyNumber_Long(proxy));
}

void run(void) {
    PyObject *objects[] = {
        call(class_from(&PyList_Type), "([ii])", 1, 2), call(class_from(&PyFloat_Type), "d", 1.5), Py_NewRef(&PyLong_Type),
    };
    for (size_t i = 0; i < Py_ARRAY_LENGTH(objects); i++) {
        PyObject *proxy = keep(PyWeakref_NewProxy(objects[i], NULL));
        use(proxy);
        Py_DECREF(objects[i]);
        use(proxy);
    }
    release_all();
}
