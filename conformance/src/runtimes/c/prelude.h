/* Read before each case: the harness, and the parts of the C library that CPython's Python.h brings. */
#include "case.h"

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/types.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>

/* Every runtime gets the same program: the parts of the case that apply to the reference. */
#undef PY_MINOR_VERSION
#define PY_MINOR_VERSION CASE_REFERENCE_MINOR
