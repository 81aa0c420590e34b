/* The error handlers to try with every codec. */
#include "strings.h"

static const char *const handlers[] = {
    NULL, "strict", "ignore", "replace", "surrogateescape", "surrogatepass", "backslashreplace", "xmlcharrefreplace",
    "namereplace", "", "Strict", "unknown",
};
