/* Source lines may end in any way, and hold any white space. */
#include "tracebacks.h"

void run(void) {
    SHOW_SOURCE("crlf.c", "one\r\n  two  \r\n");
    SHOW_SOURCE("cr.c", "one\rtwo\r\rfour");
    SHOW_SOURCE("unended.c", "one\ntwo");
    SHOW_SOURCE("empty.c", "");
    SHOW_SOURCE("blank.c", "\n \t \n\f\n");
    SHOW_SOURCE("feeds.c", "\f one\ftwo\f\f three\n\x0b\x1c" "four\x1f\n\xc2\xa0" "five\xe2\x80\xa8six\xc2\x85 \xc2\x85seven\xe3\x80\x80\n");
    SHOW_SOURCE("nul_early.c", "one\nt\0wo\nthree\n");
    SHOW_SOURCE("nul_late.c", "one\ntwo\nth\0ree\n");
}
