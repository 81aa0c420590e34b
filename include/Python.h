/* What source written for CPython includes: pyerr.h, the standard headers that CPython's
 * Python.h brings along, and the macros and inline functions of the C API. */
#ifndef Py_PYTHON_H
#define Py_PYTHON_H

/* First, since it selects the features of the standard headers. */
#include "pyconfig.h"

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/types.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>

#include "pyerr.h"

/* Each of these builds on those before it. */
#include "macros/portability.h"
#include "macros/references.h"
#include "macros/objects.h"
#include "macros/functions.h"
#include "macros/values.h"
#include "macros/text.h"
#include "macros/errors.h"
#include "macros/runtime.h"

#endif
