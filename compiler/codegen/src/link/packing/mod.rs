//! Packs the image, so that the executable unpacks it into place before anything else runs.
//!
//! The method is Lempel and Ziv's of 1977: a stretch that has occurred before is replaced by its distance and length.
//! [`repeats`] chooses those stretches, this module writes them down, and [`unpacker`] is the code that reads them.
//!
//! The packed form is a stream of bytes and a stream of numbers. It holds these steps, the last of them without its
//! repeat:
//!
//! | Number | Meaning |
//! |---|---|
//! | `2 * count`, less one if the repeat has the last one's distance | How many bytes stand for themselves |
//! | A rank for each of those that is text; any other is in the stream of bytes | Frequent letters have low ranks |
//! | `distance - 1`, unless it is the last one's | How far back the repeat's source lies |
//! | `length - 2` | How long the repeat is |
//!
//! A number is in an exponential Golomb code, lowest bit first. With the *order* `k`, it has `2^k` added, and is then
//! written as `n` zeros, a one, and the `n + k` bits below its highest.
//!
//! A string literal has two headers and a pointer, which together are longer than most texts. So only its text is
//! packed, and the lengths follow the last step. From those the unpacker makes the rest.

mod repeats;
mod unpacker;

use std::cmp::Reverse;
use std::ops::Range;

use repeats::Repeat;
use unpacker::Unpacker;

use super::IMAGE_ADDRESS;
use crate::Target;
use crate::image::{ELEMENTS_OFFSET, Literals, WORD};

/// The orders of the codes. The unpacker has them too.
const COUNT_ORDER: u32 = 1;
const RANK_ORDER: u32 = 3;
const LENGTH_ORDER: u32 = 1;
const LITERAL_ORDER: u32 = 4;

const HEADER: usize = ELEMENTS_OFFSET as usize;

pub struct Packed<'a> {
    literals: &'a Literals,
    /// The table of ranks, the stream of bytes, and that of numbers.
    parts: [Vec<u8>; 3],
    code: Code,
    /// The length of the image.
    unpacked_size: usize,
    /// Places in what was packed, in ascending order, each with the bits that were spent on all before it.
    progress: Vec<(u64, u64)>,
}

/// What decides the bits that a step takes.
struct Code {
    /// The part of the image that is text.
    text: Range<usize>,
    ranks: [u8; 256],
    distance_order: u32,
}

impl Code {
    /// Ranks the bytes by how often they are in `text`, and gives those that are there at all, by their ranks.
    fn rank(&mut self, text: impl Iterator<Item = u8>) -> Vec<u8> {
        let mut counts = [0usize; 256];
        text.for_each(|byte| counts[usize::from(byte)] += 1);
        let mut table: Vec<u8> = (0..=u8::MAX).filter(|&byte| counts[usize::from(byte)] > 0).collect();
        table.sort_by_key(|&byte| Reverse(counts[usize::from(byte)]));
        table.iter().zip(0..=u8::MAX).for_each(|(&byte, rank)| self.ranks[usize::from(byte)] = rank);
        table
    }

    /// `None` for a byte that is no text.
    fn rank_at(&self, image: &[u8], place: usize) -> Option<usize> {
        self.text.contains(&place).then(|| self.ranks[usize::from(image[place])].into())
    }
}

impl<'a> Packed<'a> {
    /// The most bytes that an image of this size may take with its unpacker, or `None` if it is too small to pack.
    /// Unpacking takes time in step with the whole image, so it must save a quarter.
    pub fn room_for(size: usize) -> Option<usize> {
        (size > unpacker::LARGEST).then_some(size - size / 4)
    }

    pub fn of(mut image: Vec<u8>, literals: &'a Literals) -> Self {
        gather_texts(&mut image, literals);
        let text = literals.names..literals.arrays.last().copied().unwrap_or(literals.names);
        let mut code = Code { text, ranks: [0; 256], distance_order: image.len().ilog2() / 2 + 1 };
        code.rank(image[code.text.clone()].iter().copied());
        let repeats = repeats::choose(&image, &code);
        let ends = [0].into_iter().chain(repeats.iter().map(|repeat| repeat.start + repeat.length));
        let plain: Vec<Range<usize>> = ends
            .zip(repeats.iter().map(|repeat| repeat.start).chain([image.len()]))
            .map(|(from, to)| from..to)
            .collect();
        let text = code.text.clone();
        let ranks = code.rank(plain.iter().cloned().flatten().filter(|it| text.contains(it)).map(|place| image[place]));

        let (mut streams, mut progress, mut last_distance) = (Streams::default(), vec![(0, 0)], 0);
        for (plain, repeat) in plain.into_iter().zip(repeats.iter().map(Some).chain([None])) {
            let is_same = !plain.is_empty() && repeat.is_some_and(|repeat| repeat.distance == last_distance);
            streams.add_number(2 * plain.len() - usize::from(is_same), COUNT_ORDER);
            for place in plain.clone() {
                match code.rank_at(&image, place) {
                    Some(rank) => streams.add_number(rank, RANK_ORDER),
                    None => streams.bytes.push(image[place]),
                }
            }
            progress.push((plain.end as u64, streams.bits()));
            if let Some(&Repeat { start, length, distance }) = repeat {
                if !is_same {
                    streams.add_number(distance - 1, code.distance_order);
                }
                streams.add_number(length - 2, LENGTH_ORDER);
                last_distance = distance;
                progress.push(((start + length) as u64, streams.bits()));
            }
        }
        literals.arrays.windows(2).for_each(|ends| streams.add_number(ends[1] - ends[0] - HEADER, LITERAL_ORDER));
        Self { literals, parts: [ranks, streams.bytes, streams.numbers], code, unpacked_size: image.len(), progress }
    }

    /// The packed image and then its unpacker, to lie at `address`, and the offset of the latter.
    pub fn bytes(&self, target: Target, address: u32, start: u32) -> (Vec<u8>, usize) {
        let mut bytes = self.parts.concat();
        let alignment = if target == Target::Aarch64 { 4 } else { 1 };
        let entry = (address as usize + bytes.len()).next_multiple_of(alignment) - address as usize;
        bytes.resize(entry, 0);
        let (literals, in_image) = (self.literals, |offset: usize| IMAGE_ADDRESS + offset as u32);
        let arrays = literals.arrays.first().copied().unwrap_or(0);
        let unpacker = Unpacker {
            ranks: address,
            bytes: address + self.parts[0].len() as u32,
            numbers: 8 * (address + (self.parts[0].len() + self.parts[1].len()) as u32),
            distance_order: self.code.distance_order,
            image: IMAGE_ADDRESS,
            end: in_image(self.unpacked_size),
            minus_text: in_image(self.code.text.start).wrapping_neg(),
            text_size: self.code.text.len() as u32,
            arrays: in_image(arrays),
            texts: in_image(arrays + HEADER * literals.count()),
            array_class: in_image(literals.array_class),
            first_field: in_image(literals.first_field),
            fields_end: in_image(literals.first_field + literals.stride * literals.count()),
            stride: literals.stride as u32,
            start,
        };
        bytes.extend(unpacker.code(target));
        (bytes, entry)
    }

    /// The packed bytes that were spent on the image up to `offset`. A repeat's cost is spread evenly over it.
    pub fn size_before(&self, offset: usize) -> usize {
        let arrays = &self.literals.arrays;
        let offset = match arrays.partition_point(|&start| start < offset) {
            begun if (1..arrays.len()).contains(&begun) => {
                offset.max(arrays[begun - 1] + HEADER) + HEADER * (arrays.len() - 1 - begun)
            }
            _ => offset,
        };
        let next = self.progress.partition_point(|&(place, _)| place <= offset as u64);
        let (from, bits) = self.progress[next - 1];
        let within = |&(to, more): &(u64, u64)| (more - bits) * (offset as u64 - from) / (to - from);
        ((bits + self.progress.get(next).map_or(0, within)) / 8) as usize
    }
}

/// Moves the literals' texts together, to the end of the room that their arrays take, and clears the pointers to those.
fn gather_texts(image: &mut [u8], literals: &Literals) {
    let (Some(&start), Some(&(mut end))) = (literals.arrays.first(), literals.arrays.last()) else { return };
    for (index, ends) in literals.arrays.windows(2).enumerate().rev() {
        let text = ends[0] + HEADER..ends[1];
        end -= text.len();
        image.copy_within(text, end);
        image[literals.first_field + index * literals.stride..][..WORD as usize].fill(0);
    }
    // Spaces are text, and leave the ranks as they are.
    image[start..end].fill(b' ');
}

#[derive(Default)]
struct Streams {
    bytes: Vec<u8>,
    numbers: Vec<u8>,
    /// How many bits of `numbers` are in use.
    number_bits: usize,
}

impl Streams {
    fn add_number(&mut self, number: usize, order: u32) {
        let raised = number as u64 + (1 << order);
        let highest = raised.ilog2();
        let code = ((raised ^ 1 << highest) << 1 | 1) << (highest - order) << (self.number_bits % 8);
        let first = self.number_bits / 8;
        self.number_bits += number_bits(number, order) as usize;
        self.numbers.resize(self.number_bits.div_ceil(8), 0);
        self.numbers[first..].iter_mut().zip(code.to_le_bytes()).for_each(|(byte, bits)| *byte |= bits);
    }

    fn bits(&self) -> u64 {
        (8 * self.bytes.len() + self.number_bits) as u64
    }
}

/// The length of a number's code. The image is smaller than 128 MB and no order is zero, so that is at most 56 bits.
fn number_bits(number: usize, order: u32) -> u32 {
    2 * (number + (1 << order)).ilog2() + 1 - order
}
