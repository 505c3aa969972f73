# Doxygen 1.9.4 does not know the anchors that GitHub gives to headings, so links lose them on their way in.
s/\[([^]]*)\]\(#[^)]*\)/\1/g
s/(\]\([^):]*\.md)#[^)]*\)/\1)/g
