/* Gathers the code that every program runs, from start-up through a raise to exit.
 *
 * The kernel maps a library 64 KB at a time, so code that is scattered makes most of the library
 * resident. This affects memory and speed only: a pattern that matches nothing does no harm. */
SECTIONS {
    .plt : { *(.plt) }
    .text.start_up : {
        *crt*.o(.text .text.*)
        *(.text.Py_Initialize* .text.Py_Finalize* .text._Py_Dealloc .text.PyErr_Clear .text.PyErr_Occurred)
        *(.text.PyErr_SetString .text.PyErr_SetNone .text.PyErr_SetObject .text.PyErr_ExceptionMatches)
        *(.text.PyErr_?etRaisedException .text.PyErr_Fetch .text.PyErr_Restore .text.PyErr_Format)
        *(.text.PyObject_Str .text.PyObject_Free .text.PyObject_GC_Del .text.PyUnicode_AsUTF8)
        *(.text.*pyerr*9lifecycle* .text.*pyerr*11environment* .text.*pyerr_runtime7signals* .text.*pyerr*4stop17*)
        *(.text.*pyerr_runtime9indicator* .text.*pyerr_runtime6memory* .text.*pyerr_runtime2gc*)
        *(.text.*pyerr_runtime6thread* .text.*pyerr_runtime9recursion* .text.*pyerr_runtime6handle*)
        *(.text.*5tuple5Tuple3new* .text.*forget_subclasses* .text.*flush_standard_streams* .text.*prepare_builtin*)
        *(.text.*3std3env* .text.*3sys3env* .text.*3sys4args* .text.*7raw_vec* .text.*5alloc2rc*drop_slow*)
        *(.text.*Utf8Chunks* .text.*from_utf8_lossy* .text.*CharSearcher* .text.*FlattenCompat* .text.*FnOnce9call_once*)
        *(.text.*5slots11deallocator*)
    }
} INSERT BEFORE .text;
