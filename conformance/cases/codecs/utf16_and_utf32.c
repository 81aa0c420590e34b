/* Byte order marks, unfinished characters and every fault of the two wide encodings. */
#include "inputs.h"

extern PyObject *_PyUnicode_EncodeUTF16(PyObject *, const char *, int);
extern PyObject *_PyUnicode_EncodeUTF32(PyObject *, const char *, int);

void run(void) {
    input inputs[] = {
        INPUT(""), INPUT("a"), INPUT("\xff\xfe"), INPUT("\xff\xfe" "a\0b"), INPUT("\xfe\xff\0a\xd8\x3d\xde\0"),
        INPUT("\xff\xfe\0\0" "a\0\0\0"), INPUT("\0\0\xfe\xff\0\1\xf6\0\0"), INPUT("a\0\x3d\xd8"), INPUT("\x3d\xd8" "a"),
        INPUT("\x3d\xd8" "a\0"), INPUT("\0\xdc\0\0"), INPUT("\0\0\x11\0"),
    };
    EACH(given, inputs) {
        decode_with_each_handler(*given, "utf-16");
        decode_with_each_handler(*given, "UTF_32");
        TAKE(PyUnicode_DecodeUTF16(given->bytes, given->size, NULL, NULL));
        TAKE(PyUnicode_DecodeUTF32(given->bytes, given->size, "replace", &(int){1}));
        for (int first = -1; first <= 1; first++) {
            int narrow = first, wide = first;
            Py_ssize_t used[] = {-1, -1};
            TAKE(PyUnicode_DecodeUTF16Stateful(given->bytes, given->size, NULL, &narrow, &used[0]));
            TAKE(PyUnicode_DecodeUTF32Stateful(given->bytes, given->size, NULL, &wide, &used[1]));
            printf("orders %d %d, used %zd %zd\n", narrow, wide, used[0], used[1]);
        }
    }
    decode_random_inputs((input)INPUT("\0\0a\xd8\xdc\xff\xfe"), "utf16", 150);
    decode_random_inputs((input)INPUT("\0a\xd8\xdf"), "utf-16-be", 100);
    decode_random_inputs((input)INPUT("\0\0\0\0\1\x11\xd8"), "utf-32-be", 100);

    PyObject *texts[] = {STR(""), STR("aé€😀"), STR("a\xed\xa0\x80\xed\xb2\x80z"), STR("\xed\xb2\x80"), Py_None};
    EACH(text, texts) {
        TAKE(PyUnicode_AsUTF16String(*text));
        TAKE(PyUnicode_AsUTF32String(*text));
        TAKE(_PyUnicode_EncodeUTF16(*text, NULL, 1));
        TAKE(_PyUnicode_EncodeUTF32(*text, "surrogatepass", -1));
        EACH(errors, handlers) {
            TAKE(PyUnicode_AsEncodedString(*text, "utf-16", *errors));
            TAKE(PyUnicode_AsEncodedString(*text, "utf-32-be", *errors));
        }
    }
    release_all();
}
