/* A coding line may name any common code page. */
#include "tracebacks.h"

void run(void) {
    const char *samples[][2] = {
        {"iso-8859-2", "\xb1\xe6"},   {"latin9", "\xa4"},         {"ISO_8859-15", "\xa4\xbd"}, {"iso8859_5", "\xd4\xd0"},
        {"iso-8859-7", "\xe1\xe2"},   {"iso-8859-9", "\xfd\x80"}, {"cp1250", "\x9a\xe8"},      {"windows-1251", "\xe4\xe0"},
        {"cp1251", "\x98"},           {"cp1254", "\xfd\x80"},     {"cp437", "\x82\xe1"},       {"cp850", "\x82\xd5"},
        {"cp866", "\xa4\xa0"},        {"mac-roman", "\x8e"},      {"koi8_u", "\xa4\xae"},      {"shift_jis", "\x93\xfa\x96\x7b"},
        {"cp932", "\x93\xfa\x87\x40"}, {"euc-jp", "\xc6\xfc"},     {"gbk", "\xd6\xd0"},         {"gb2312", "\xd6\xd0"},
        {"gb18030", "\x81\x30\x81\x30"}, {"big5", "\xa4\xa4"},    {"euc-kr", "\xc7\xd1"},      {"cp949", "\x81\x41"},
        {"utf8", "\xc3\xa9"},         {"utf-8-sig", "\xc3\xa9"},  {"l1", "\xe9\x80"},          {"us-ascii", "plain"},
        {"tis-620", "\xa1"},          {"x-sjis", "plain"}};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(samples); i++) {
        char source[80];
        write_file(samples[i][0], source, sprintf(source, "# coding: %s\nx = '%s'\n", samples[i][0], samples[i][1]));
        show_source_line(samples[i][0], 2);
    }
}
