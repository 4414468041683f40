//! The three SHA-1 computations, as the tag and its host both make them. A UID is given as it is printed, E0h first.

/// What the tag and its host share.
pub type Secret = [u8; 8];
/// Four blocks. Page 4 is blocks 10h and 11h, and then 16 bytes of FFh.
pub type Page = [u8; 32];
/// A message authentication code, in the order in which it is sent.
pub type Mac = [u8; 20];

/// SHA-1's initial values.
const INITIAL: [u32; 5] = [0x6745_2301, 0xEFCD_AB89, 0x98BA_DCFE, 0x1032_5476, 0xC3D2_E1F0];
/// What follows a message of 55 bytes: a one, and its length in bits.
const PADDING: [u8; 9] = [0x80, 0, 0, 0, 0, 0, 0, 0x01, 0xB8];

/// What Compute Page MAC answers for page `number`, which holds `page`.
pub fn page_mac(secret: &Secret, uid: &[u8; 8], number: u8, page: &Page, challenge: &[u8; 5]) -> Mac {
    let middle = [page, &challenge[..2], &[0xFF, 0xFF, number.wrapping_add(0x40)], &serial(uid)];
    digest(secret, &middle.concat(), &challenge[2..])
}

/// What Copy Buffer needs to store `buffer` in `block`. `page` and `counter` are that block's, before the copy.
pub fn copy_mac(secret: &Secret, uid: &[u8; 8], block: u8, page: &Page, buffer: &[u8; 8], counter: u16) -> Mac {
    let [low, high] = counter.to_le_bytes();
    digest(secret, &[&page[..28], buffer, &[block / 4], &serial(uid)].concat(), &[low, high, 0xFF])
}

/// The secret that Generate Secret computes from the old one, a page and a partial secret.
pub fn computed_secret(secret: &Secret, page: &Page, partial: &[u8; 8]) -> Secret {
    let mac = digest(secret, &[&page[..], &[0xFF; 4], &[partial[0] & 0x3F], &partial[1..]].concat(), &[0xFF; 3]);
    std::array::from_fn(|at| mac[at])
}

/// The UID without its E0h, low byte first.
fn serial(uid: &[u8; 8]) -> [u8; 7] {
    std::array::from_fn(|at| uid[7 - at])
}

/// The 80 rounds over the secret's halves, with 44 bytes between them and 3 after.
fn digest(secret: &Secret, middle: &[u8], end: &[u8]) -> Mac {
    let message = [&secret[..4], middle, &secret[4..], end, &PADDING].concat();
    let block: [u8; 64] = std::array::from_fn(|at| message[at]);
    let mut state = INITIAL;
    sha1::compress(&mut state, &[block.into()]);
    // The chip leaves out the final addition, and sends E first.
    std::array::from_fn(|at| state[4 - at / 4].wrapping_sub(INITIAL[4 - at / 4]).to_le_bytes()[at % 4])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn counting<const N: usize>(first: u8) -> [u8; N] {
        std::array::from_fn(|at| first + at as u8)
    }

    fn hex(bytes: &[u8]) -> String {
        bytes.iter().map(|byte| format!("{byte:02x}")).collect()
    }

    #[test]
    fn the_results_are_those_of_a_stock_sha_1() {
        let (secret, page, uid) = (counting(0x01), counting(0x20), [0xE0, 0x2B, 0x00, 0x30, 0x12, 0x34, 0x56, 0x78]);
        let mac = page_mac(&secret, &uid, 1, &page, &counting(0xC0));
        assert_eq!(hex(&mac), "ac491087403b30d6917121f84bddcd222fb5f8ac");
        let mac = copy_mac(&secret, &uid, 4, &page, &counting(0xB0), 5);
        assert_eq!(hex(&mac), "9ad9ea0aaf5b1f248b25bd765276a621e0e7f66a");
        assert_eq!(hex(&computed_secret(&secret, &page, &counting(0xF0))), "4349fce699005a2b");
    }
}
