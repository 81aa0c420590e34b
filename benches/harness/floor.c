/* The least that a shared library can do to hold an error: keep the class and copy the message. */
#include <string.h>

static __thread __attribute__((tls_model("initial-exec"))) struct {
    void *class;
    char message[128];
} error;

void *PyExc_ValueError = "ValueError", *PyExc_TypeError = "TypeError";

void PyErr_SetString(void *class, const char *message) {
    size_t length = strnlen(message, sizeof error.message - 1);
    /* Without this barrier gcc knows the bound, and inlines a copy far slower than libc's. */
    __asm__("" : "+r"(length));
    memcpy(error.message, message, length);
    error.message[length] = '\0';
    error.class = class;
}

void *PyErr_Occurred(void) { return error.class; }
void PyErr_Clear(void) { error.class = NULL; }
void Py_Initialize(void) {}
int Py_FinalizeEx(void) { return 0; }

/* Lets a workload check the copy. */
const char *floor_message(void) { return error.message; }
