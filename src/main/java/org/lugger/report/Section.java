package org.lugger.report;

import java.util.List;

/** A part of the page. An exhibit whose file is empty is on the page alone. */
record Section(String title, String text, List<Exhibit> exhibits) {}
