package java.util;

/** An entry of a {@link TreeMap}. */
final class TreeNode<K, V> extends AbstractEntry<K, V> {
    TreeNode<K, V> parent;
    TreeNode<K, V> left;
    TreeNode<K, V> right;
    int height = 1;

    TreeNode(K key, V value, TreeNode<K, V> parent) {
        super(key, value);
        this.parent = parent;
    }

    TreeNode<K, V> child(boolean higher) {
        return higher ? right : left;
    }

    void setChild(boolean higher, TreeNode<K, V> child) {
        if (higher) {
            right = child;
        } else {
            left = child;
        }
        if (child != null) {
            child.parent = this;
        }
    }

    int childHeight(boolean higher) {
        TreeNode<K, V> child = child(higher);
        return child == null ? 0 : child.height;
    }

    void measure() {
        height = Math.max(childHeight(false), childHeight(true)) + 1;
    }

    /** The highest or lowest node of this subtree. */
    TreeNode<K, V> extreme(boolean higher) {
        TreeNode<K, V> node = this;
        while (node.child(higher) != null) {
            node = node.child(higher);
        }
        return node;
    }

    /** The next higher or lower node of the whole tree, or null. */
    TreeNode<K, V> neighbour(boolean higher) {
        if (child(higher) != null) {
            return child(higher).extreme(!higher);
        }
        TreeNode<K, V> node = this;
        while (node.parent != null && node.parent.child(higher) == node) {
            node = node.parent;
        }
        return node.parent;
    }
}
