/* Runs sequences until stdin ends. The file that includes this defines perform() from steps.txt.
 *
 * A batch is a 32-bit count of records, and the records. What each sequence prints to stdout, and
 * then to stderr, goes to stdout and is ended by a record separator. */
#include <sys/mman.h>
#include <unistd.h>

typedef struct {
    uint16_t step;
    uint8_t operands[6];
} Record;

enum { OBSERVE = 0xFFFE, END = 0xFFFF, PATIENCE_SECONDS = 60 };

static void perform(unsigned step, const uint8_t *operands);

/* Spares each of libpython's collections a walk through all that its printer imports. */
static void freeze_imported_objects(void) {
    Py_DECREF(must(PyImport_ImportModule("traceback")));
    PyErr_SetNone(PyExc_Exception);
    PyErr_PrintEx(0);
    PyObject *gc = PyImport_ImportModule("gc");
    Py_XDECREF(gc ? PyObject_CallMethod(gc, "freeze", NULL) : NULL);
    Py_XDECREF(gc);
    PyErr_Clear();
}

/* Stderr is a file in memory, which is written again from its start for each sequence. */
static void forward_stderr(void) {
    size_t size = (size_t)lseek(STDERR_FILENO, 0, SEEK_CUR);
    char *text = size ? malloc(size) : NULL;
    if (text) {
        puts("--- stderr");
        fwrite(text, 1, (size_t)pread(STDERR_FILENO, text, size, 0), stdout);
        lseek(STDERR_FILENO, 0, SEEK_SET);
        free(text);
    }
}

static void run_batch(const Record *record, const Record *end) {
    for (; record < end; record++) {
        fill_pool();
        for (; record->step != END; record++) {
            record->step == OBSERVE ? observe() : perform(record->step, record->operands);
        }
        empty_pool();
        forward_stderr();
        putchar('\x1e');
    }
}

void run(void) {
    static char output[1 << 16];
    setvbuf(stdout, output, _IOFBF, sizeof output);
    dup2(memfd_create("stderr", 0), STDERR_FILENO);
    prepare_process();
    freeze_imported_objects();
    lseek(STDERR_FILENO, 0, SEEK_SET);

    for (uint32_t count; fread(&count, sizeof count, 1, stdin) == 1;) {
        Record *records = calloc(count, sizeof *records);
        if (!records || fread(records, sizeof *records, count, stdin) != count) {
            exit(CASE_BROKEN);
        }
        alarm(PATIENCE_SECONDS);
        run_batch(records, records + count);
        alarm(0);
        fflush(stdout);
        free(records);
    }
}
