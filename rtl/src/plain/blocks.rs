//! Walking through the blocks of a command, and through the planes that hold each block's bytes.

use super::layout::*;
use crate::iso15693::layout::*;
use crate::microcode::*;

/// Takes the first block from the request, and `more` as the number after it. It sets BLOCK_SIZE too.
pub fn take_blocks(p: &mut Program, more: impl Into<Operand>) -> &mut Program {
    p.set(BLOCK, PARAMETERS);
    p.set(MORE_BLOCKS, more);
    p.load(LAST_BYTE).and(LARGEST_BLOCK - 1).plus(1).store(BLOCK_SIZE)
}

/// Runs `body` with ADDRESS at each of the command's blocks in turn.
pub fn each_block(p: &mut Program, body: impl FnOnce(&mut Program) -> &mut Program) -> &mut Program {
    p.set(ADDRESS, BLOCK);
    p.load(MORE_BLOCKS).plus(1).store(COUNT);
    p.count_down(COUNT, |p| body(p).increment(ADDRESS))
}

/// Runs `body` with the plane of each of a block's bytes in reach.
pub fn each_byte(p: &mut Program, body: impl FnOnce(&mut Program) -> &mut Program) -> &mut Program {
    p.set(BYTE, 0);
    let turn = |p: &mut Program| {
        p.load(BYTE).put(PLANE);
        body(p).increment(BYTE);
    };
    p.repeat_until(turn, is(BYTE, BLOCK_SIZE))
}
