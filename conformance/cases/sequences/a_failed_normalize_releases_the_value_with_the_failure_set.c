/* The value's deallocator sees the error from the constructor, and may replace it. */
#include "pool.h"

void run(void) {
    prepare_process();
    fill_pool();
    destructor deaths[] = {death_announces, death_raises};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(deaths); i++) {
        set_triple(PyExc_UnicodeDecodeError, NULL, NULL);
        triple_value = new_witness(deaths[i], text_is_plain);
        PyErr_NormalizeException(&triple_class, &triple_value, &triple_traceback);
        observe_everything();
    }
    empty_pool();
}
