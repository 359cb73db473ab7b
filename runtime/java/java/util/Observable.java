package java.util;

/** Tells its observers, the latest first, that it has changed. */
public class Observable {
    private final List<Observer> observers = new ArrayList<>();
    private boolean changed;

    public Observable() {}

    public void addObserver(Observer observer) {
        if (!observers.contains(Objects.requireNonNull(observer))) {
            observers.addFirst(observer);
        }
    }

    public void deleteObserver(Observer observer) {
        observers.remove(observer);
    }

    public void deleteObservers() {
        observers.clear();
    }

    public int countObservers() {
        return observers.size();
    }

    public void notifyObservers() {
        notifyObservers(null);
    }

    public void notifyObservers(Object argument) {
        if (changed) {
            clearChanged();
            for (Observer observer : new ArrayList<>(observers)) {
                observer.update(this, argument);
            }
        }
    }

    protected void setChanged() {
        changed = true;
    }

    protected void clearChanged() {
        changed = false;
    }

    public boolean hasChanged() {
        return changed;
    }
}
