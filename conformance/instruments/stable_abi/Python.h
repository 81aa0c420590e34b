/* The Python.h of a program built for the stable ABI long ago: 3.11's, limited to that API. Only
 * the harness, which is compiled with CASE_PORTABLE, sees all of it. */
#ifndef CASE_PORTABLE
#define Py_LIMITED_API 0x030B0000
#endif
#define PY_SSIZE_T_CLEAN

#include_next <Python.h>

/* The limited Python.h leaves these out, and cases expect them. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
