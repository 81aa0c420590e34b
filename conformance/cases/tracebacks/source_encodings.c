/* Source files are UTF-8, unless one of their first two lines declares otherwise. */
#include "tracebacks.h"

void run(void) {
    SHOW_SOURCE("bom.c", "\xef\xbb\xbf  caf\xc3\xa9\n\xef\xbb\xbftwo\n");
    SHOW_SOURCE("only_bom.c", "\xef\xbb\xbf");
    SHOW_SOURCE("bom_utf8.py", "\xef\xbb\xbf# coding: UTF_8\ncaf\xc3\xa9\n");
    SHOW_SOURCE("bom_utf8_alias.py", "\xef\xbb\xbf# coding: utf8\ncaf\xc3\xa9\n");
    SHOW_SOURCE("bom_latin.py", "\xef\xbb\xbf# coding: latin-1\ncaf\xc3\xa9\n");
    SHOW_SOURCE("latin.py", "# -*- coding: latin-1 -*- \xe9\ncaf\xe9 \x80\n");
    SHOW_SOURCE("second_line.py", "#!/bin/python\r\n# vim: fileencoding=cp1252\r\nx = '\x80'\r\n");
    SHOW_SOURCE("after_blank.py", " \n\t#coding=koi8-r\n\xc4\xc1\n");
    SHOW_SOURCE("after_code.py", "x = 1\n# coding: latin-1\ncaf\xe9\n");
    SHOW_SOURCE("after_cr.py", "#\r# coding: latin-1\rcaf\xe9\r");
    SHOW_SOURCE("code_then_cr.py", "#\rx = 1\r# coding: latin-1\rcaf\xe9\r");
    SHOW_SOURCE("third_line.py", "#\n#\n# coding: latin-1 \xe9\n");
    SHOW_SOURCE("second_mention.py", "# coding: , coding:\tlatin-1-unix\ncaf\xe9\n");
    SHOW_SOURCE("c_comment.c", "/* coding: latin-1 */\ncaf\xe9\n");
    SHOW_SOURCE("unknown.py", "# coding: klingon\ntwo\n");
    SHOW_SOURCE("ascii.py", "# coding: ascii\ntwo\ncaf\xc3\xa9\n");
    SHOW_SOURCE("unassigned.py", "# coding: cp1252\ntwo\n\x81\n");
    SHOW_SOURCE("invalid.c", "one\ntwo\nbad \xff \xe2\x82 \xed\xa0\x80\n");
    SHOW_SOURCE("cut_short.c", "one\ntwo\ncut \xe2\x82");
    SHOW_SOURCE("utf16.c", "\xff\xfeo\0n\0e\0\n\0t\0w\0o\0\n\0");
}
