/* Shows what a format and its arguments produce. */
#include "case.h"

#define FORMAT(...) case_take(#__VA_ARGS__, PyUnicode_FromFormat(__VA_ARGS__))
