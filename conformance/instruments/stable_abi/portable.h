/* The headers of 3.11 lack what the harness normally uses, as those of other runtimes do. */
#include "../../src/runtimes/c/portable.h"
