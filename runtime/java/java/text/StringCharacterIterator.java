package java.text;

/** Moves both ways over a range of a string. */
public final class StringCharacterIterator implements CharacterIterator {
    private String text;
    private int begin;
    private int end;
    private int position;

    public StringCharacterIterator(String text) {
        this(text, 0);
    }

    public StringCharacterIterator(String text, int position) {
        this(text, 0, text.length(), position);
    }

    public StringCharacterIterator(String text, int begin, int end, int position) {
        if (begin < 0 || begin > end || end > text.length()) {
            throw new IllegalArgumentException("Invalid substring range");
        }
        if (position < begin || position > end) {
            throw new IllegalArgumentException("Invalid position");
        }
        this.text = text;
        this.begin = begin;
        this.end = end;
        this.position = position;
    }

    public void setText(String text) {
        end = text.length();
        begin = position = 0;
        this.text = text;
    }

    @Override
    public char first() {
        return setIndex(begin);
    }

    @Override
    public char last() {
        return setIndex(Math.max(end - 1, begin));
    }

    @Override
    public char current() {
        return position < end ? text.charAt(position) : DONE;
    }

    @Override
    public char next() {
        return setIndex(Math.min(position + 1, end));
    }

    @Override
    public char previous() {
        return position > begin ? setIndex(position - 1) : DONE;
    }

    @Override
    public char setIndex(int position) {
        if (position < begin || position > end) {
            throw new IllegalArgumentException("Invalid index");
        }
        this.position = position;
        return current();
    }

    @Override
    public int getBeginIndex() {
        return begin;
    }

    @Override
    public int getEndIndex() {
        return end;
    }

    @Override
    public int getIndex() {
        return position;
    }

    @Override
    public Object clone() {
        return new StringCharacterIterator(text, begin, end, position);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StringCharacterIterator that && text.equals(that.text) && begin == that.begin
                && end == that.end && position == that.position;
    }

    @Override
    public int hashCode() {
        return text.hashCode() ^ position ^ begin ^ end;
    }
}
