/* For source that includes this header by name. Python.h has all that pyerr offers of it. */
#include "Python.h"
