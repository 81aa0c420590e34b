//! Copying short runs of bytes, for which a call to `memcpy` costs more than the copy.

use core::mem::MaybeUninit;
use core::ops::BitOr;

/// Copies `from` over `to`, which is as long, and says whether it was all ASCII.
#[inline(always)]
pub fn copy_if_ascii(from: &[u8], to: &mut [MaybeUninit<u8>]) -> bool {
    assert_eq!(from.len(), to.len());
    match from.len() {
        16.. => copy_in_pieces::<u128>(from, to),
        8.. => copy_in_pieces::<u64>(from, to),
        4.. => copy_in_pieces::<u32>(from, to),
        1.. => copy_in_pieces::<u8>(from, to),
        0 => true,
    }
}

/// The last piece overlaps the one before it, so that no odd bytes are left over.
#[inline(always)]
fn copy_in_pieces<Piece: Copy + BitOr<Output = Piece> + Into<u128>>(
    from: &[u8],
    to: &mut [MaybeUninit<u8>],
) -> bool {
    const HIGH_BITS: u128 = u128::MAX / 0xFF * 0x80;
    // SAFETY: both slices hold a whole piece from each start below, and cannot overlap.
    let mut copy_piece = |start: usize| unsafe {
        let piece = from.as_ptr().add(start).cast::<Piece>().read_unaligned();
        to.as_mut_ptr().add(start).cast::<Piece>().write_unaligned(piece);
        piece
    };
    let last = from.len() - size_of::<Piece>();
    let (mut seen, mut start) = (copy_piece(last), 0);
    while start < last {
        seen = seen | copy_piece(start);
        start += size_of::<Piece>();
        keep_loop_rolled();
    }
    seen.into() & HIGH_BITS == 0
}

/// Unrolling or vectorising a loop that runs three times would only add tests around it.
#[inline(always)]
pub fn keep_loop_rolled() {
    // SAFETY: there is no instruction.
    unsafe { core::arch::asm!("", options(nostack, preserves_flags, nomem)) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn copies_every_length_and_finds_a_high_bit_anywhere() {
        for length in 0..70 {
            for odd_one in 0..=length {
                let from: Vec<u8> = (0..length)
                    .map(|index| index | if index == odd_one { 0x80 } else { 0 })
                    .collect();
                let mut to = vec![MaybeUninit::new(0xFF); length.into()];
                assert_eq!(copy_if_ascii(&from, &mut to), odd_one == length);
                // SAFETY: every byte started out initialised.
                assert_eq!(unsafe { to.assume_init_ref() }, from);
            }
        }
    }
}
