/* Adding, finding and removing elements, and what each function refuses. */
#include "../strings/strings.h"

extern int _PySet_Update(PyObject *, PyObject *);
extern int _PySet_NextEntry(PyObject *, Py_ssize_t *, PyObject **, Py_hash_t *);

void run(void) {
    PyObject *key = keep(build("(s)", "key")), *list = keep(build("[iis]", 1, 1, "a"));
    PyObject *shared = keep(Py_NewRef(keep(PyFrozenSet_New(list))));
    PyObject *targets[] = {keep(PySet_New(list)), keep(PyFrozenSet_New(NULL)), shared, list};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(targets); i++) {
        PyObject *set = targets[i], *found;
        printf("%d %d %d\n", PySet_CheckExact(set), PyFrozenSet_Check(set), PyAnySet_Check(set));
        STATUS(PySet_Add(set, key));
        STATUS(PySet_Add(set, list));
        REFS(key);
        STATUS(PySet_Contains(set, key));
        STATUS(PySet_Contains(set, targets[0]));
        STATUS(_PySet_Update(set, STR("xy")));
        STATUS(PySet_Size(set));
        SHOW(set);
        Py_ssize_t position = 0;
        Py_hash_t hash = 0;
        STATUS(_PySet_NextEntry(set, &position, &found, &hash));
        printf("position %zd, hash %zd\n", position, hash);
        STATUS(PySet_Discard(set, key));
        STATUS(PySet_Discard(set, key));
        STATUS(PySet_Discard(set, list));
        TAKE(PySet_Pop(set));
        STATUS(PySet_Clear(set));
        TAKE(PySet_Pop(set));
        TAKE(PyObject_Str(set));
    }
    SHOW_INT(PySet_GET_SIZE(shared));
    TAKE(PySet_New(Py_None));
    TAKE(PyFrozenSet_New(keep(build("[i[]]", 1))));

    PyObject *nested = keep(PySet_New(keep(build("[O]", shared)))), *twin = keep(PySet_New(shared));
    STATUS(PySequence_Contains(nested, twin));
    STATUS(PySequence_Contains(nested, list));
    METHOD(nested, "remove", "(O)", twin);
    METHOD(nested, "remove", "(O)", key);
    METHOD(nested, "discard", "(O)", list);
    METHOD(shared, "add", "i", 1);
    STATUS(PyObject_Hash(shared));
    STATUS(PyObject_Hash(twin));

    PyObject *iterator = keep(PyObject_GetIter(twin));
    STATUS(Py_IS_TYPE(iterator, &PySetIter_Type));
    TAKE(PyIter_Next(iterator));
    STATUS(PyObject_LengthHint(iterator, -1));
    METHOD(twin, "add", "i", 7);
    TAKE(PyIter_Next(iterator));
    METHOD(twin, "discard", "i", 7);
    TAKE(PyIter_Next(iterator));
    release_all();
}
