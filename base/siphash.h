/* Aumasson and Bernstein's SipHash-2-4. Without the key, nobody can craft texts that collide. */
#ifndef BASE_SIPHASH_H
#define BASE_SIPHASH_H

#include <stddef.h>
#include <stdint.h>

static inline uint64_t rotate_left(uint64_t word, unsigned bits)
{
    return word << bits | word >> (64 - bits);
}

static inline void sip_rounds(uint64_t state[4], unsigned rounds)
{
    for (unsigned round = 0; round < rounds; round++) {
        state[0] += state[1];
        state[2] += state[3];
        state[1] = rotate_left(state[1], 13) ^ state[0];
        state[3] = rotate_left(state[3], 16) ^ state[2];
        state[0] = rotate_left(state[0], 32) + state[3];
        state[2] += state[1];
        state[1] = rotate_left(state[1], 17) ^ state[2];
        state[3] = rotate_left(state[3], 21) ^ state[0];
        state[2] = rotate_left(state[2], 32);
    }
}

static inline uint64_t siphash(const uint64_t key[2], const char *text, size_t length)
{
    uint64_t state[4] = {key[0] ^ 0x736f6d6570736575, key[1] ^ 0x646f72616e646f6d,
                         key[0] ^ 0x6c7967656e657261, key[1] ^ 0x7465646279746573};
    for (size_t start = 0; start <= length; start += 8) {
        uint64_t word = length - start < 8 ? (uint64_t)length << 56 : 0;
        for (size_t i = 0; i < 8 && start + i < length; i++) {
            word |= (uint64_t)(uint8_t)text[start + i] << (8 * i);
        }
        state[3] ^= word;
        sip_rounds(state, 2);
        state[0] ^= word;
    }
    state[2] ^= 0xff;
    sip_rounds(state, 4);
    return state[0] ^ state[1] ^ state[2] ^ state[3];
}

#endif
