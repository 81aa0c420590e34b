/* Shifts into base 64: how they start, end and go wrong. */
#include "inputs.h"

void run(void) {
    input inputs[] = {
        INPUT("plain +- text"), INPUT("+AOk-a+AOk."), INPUT("+2D3eAA-"), INPUT("+2D0-"), INPUT("+2D0"), INPUT("+2D0\xff"),
        INPUT("+2D0AYQ-"), INPUT("+2D3YPd4A"), INPUT("a+"), INPUT("+!"), INPUT("+A-"), INPUT("+AOl-"), INPUT("a+AOkA"),
    };
    EACH(given, inputs) {
        decode_with_each_handler(*given, "utf-7");
        Py_ssize_t used = -1;
        TAKE(PyUnicode_DecodeUTF7(given->bytes, given->size, NULL));
        TAKE(PyUnicode_DecodeUTF7Stateful(given->bytes, given->size, NULL, &used));
        SHOW_INT(used);
    }
    decode_random_inputs((input)INPUT("+++AAA2D3e0-.\x80"), "u7", 400);

    Py_UCS4 alphabet[] = {'a', '+', '-', '.', '~', 0xE9, 0x20AC, 0xD83D, 0x1F600}, characters[128];
    for (int round = 0; round < 200; round++) {
        for (int i = 0; i < 128; i++) {
            characters[i] = round == 0 ? (Py_UCS4)i : alphabet[random_below(Py_ARRAY_LENGTH(alphabet))];
        }
        PyObject *text = keep(PyUnicode_FromKindAndData(4, characters, round == 0 ? 128 : round % 7));
        TAKE(PyUnicode_AsEncodedString(text, "utf-7", "unknown"));
    }
    release_all();
}
