//! Chooses the repeats that describe an image in few bits.
//!
//! That is a search for a shortest path. The places of the image are the nodes, and a plain byte or a repeat is an edge
//! whose weight is its bits. The repeats at a place are found along a chain of earlier places that start alike.

use rayon::prelude::*;

use super::{COUNT_ORDER, Code, LENGTH_ORDER, RANK_ORDER, number_bits};

/// The image is cut into blocks of this size, which are searched in parallel. A repeat's source may lie in any block.
const BLOCK: usize = 64 << 10;
/// How many earlier places are tried at each place.
const MOST_TRIES: usize = 24;
/// A repeat of this length is taken without a look at the alternatives.
const LONG: usize = 48;
const SHORTEST: usize = 2;
const HASH_BITS: u32 = 17;
const NOWHERE: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub struct Repeat {
    pub start: usize,
    pub length: usize,
    pub distance: usize,
}

/// The end of the cheapest path to a place that is known so far.
#[derive(Clone, Copy)]
struct Arrival {
    bits: u32,
    /// The length of the path's last repeat, and its distance.
    length: usize,
    distance: usize,
    /// How many plain bytes follow that repeat.
    plain: usize,
}

/// The repeats in ascending order. They do not overlap.
pub(super) fn choose(image: &[u8], code: &Code) -> Vec<Repeat> {
    let mut latest = vec![NOWHERE; 1 << HASH_BITS];
    let link = |(place, start): (usize, &[u8])| {
        let hash = u32::from_le_bytes([start[0], start[1], start[2], 0]).wrapping_mul(0x9E37_79B1) >> (32 - HASH_BITS);
        std::mem::replace(&mut latest[hash as usize], place as u32)
    };
    let earlier: Vec<u32> = image.windows(3).enumerate().map(link).collect();
    let starts = (0..image.len()).into_par_iter().step_by(BLOCK);
    starts.flat_map_iter(|start| choose_from(&image[..image.len().min(start + BLOCK)], start, &earlier, code)).collect()
}

/// The repeats from `start` to the end of `image`. `earlier` leads from a place to the last one with the same hash.
fn choose_from(image: &[u8], start: usize, earlier: &[u32], code: &Code) -> Vec<Repeat> {
    let mut arrivals = vec![Arrival { bits: u32::MAX, length: 0, distance: 0, plain: 0 }; image.len() - start + 1];
    arrivals[0].bits = 0;
    let mut place = start;
    while place < image.len() {
        let here = arrivals[place - start];
        let mut arrive = |length: usize, arrival: Arrival| {
            let known = &mut arrivals[place - start + length];
            if arrival.bits < known.bits {
                *known = arrival;
            }
        };
        let own_bits = code.rank_at(image, place).map_or(8, |rank| number_bits(rank, RANK_ORDER));
        let bits = here.bits + own_bits + number_bits(2 * here.plain + 1, COUNT_ORDER)
            - number_bits((2 * here.plain).saturating_sub(1), COUNT_ORDER);
        arrive(1, Arrival { bits, plain: here.plain + 1, ..here });

        let before = |place: usize| earlier.get(place).filter(|&&it| it != NOWHERE).map(|&it| it as usize);
        let sources = std::iter::successors(before(place), |&source| before(source)).take(MOST_TRIES);
        let last_distance = Some(here.distance).filter(|&distance| distance > 0);
        // The distances get dearer, so each is of use only for the lengths that none before it has reached.
        let mut longest = SHORTEST - 1;
        for distance in last_distance.into_iter().chain(sources.map(|source| place - source)) {
            if longest >= LONG || place + longest >= image.len() {
                break;
            }
            if image[place + longest] != image[place + longest - distance] {
                continue;
            }
            let common = image[place..].iter().zip(&image[place - distance..]).take_while(|(a, b)| a == b).count();
            let is_same = distance == here.distance && here.plain > 0;
            let distance_bits = if is_same { 0 } else { 1 + number_bits(distance - 1, code.distance_order) };
            for length in if common >= LONG { common } else { longest + 1 }..=common {
                let bits =
                    here.bits + distance_bits + number_bits(length - 2, LENGTH_ORDER) + number_bits(0, COUNT_ORDER);
                arrive(length, Arrival { bits, length, distance, plain: 0 });
            }
            longest = longest.max(common);
        }
        place += if longest >= LONG { longest } else { 1 };
    }

    let (mut repeats, mut end) = (Vec::new(), image.len());
    while end > start {
        let Arrival { length, distance, plain, .. } = arrivals[end - start];
        end -= length + plain;
        repeats.extend((length > 0).then_some(Repeat { start: end, length, distance }));
    }
    repeats.reverse();
    repeats
}
