package org.lugger.search.pond;

import java.util.ArrayDeque;
import java.util.Deque;

/** Keeps the admitted edges acyclic, and each node deeper than its parents. */
final class CycleGuard {
  private final Deque<Node> pending = new ArrayDeque<>();
  private long walk;

  /** Links the edge's children to the node, unless that would close a cycle. */
  boolean admit(Node node, Node.Edge edge) {
    for (Node child : edge.children()) {
      if (child.depth < node.depth && !child.admitted.isEmpty() && leadsTo(child, node)) {
        return false;
      }
    }
    for (Node child : edge.children()) {
      if (child.parents.isEmpty() || !child.parents.get(child.parents.size() - 1).equals(node)) {
        child.parents.add(node);
      }
      sink(child, node.depth + 1);
    }
    return true;
  }

  /** Walks up from the node, through those deep enough to descend from the ancestor. */
  private boolean leadsTo(Node ancestor, Node node) {
    walk++;
    pending.add(node);
    while (!pending.isEmpty()) {
      for (Node parent : pending.remove().parents) {
        if (parent.equals(ancestor)) {
          pending.clear();
          return true;
        }
        if (parent.depth > ancestor.depth && parent.visitedIn != walk) {
          parent.visitedIn = walk;
          pending.add(parent);
        }
      }
    }
    return false;
  }

  private void sink(Node top, int depth) {
    deepen(top, depth);
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      node.queued = false;
      for (Node.Edge edge : node.admitted) {
        for (Node child : edge.children()) {
          deepen(child, node.depth + 1);
        }
      }
    }
  }

  private void deepen(Node node, int depth) {
    if (node.depth < depth) {
      node.depth = depth;
      if (!node.queued) {
        node.queued = true;
        pending.add(node);
      }
    }
  }
}
