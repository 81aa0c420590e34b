//! Lays out a report: chains oldest first, and the members of groups in boxes.

use pyerr_runtime::memory::TryGrow;
use pyerr_runtime::prelude::*;
use pyerr_runtime::recursion;

use super::capture::{Members, Node, Report};
use super::page::{Page, Sink, Style, emit};
use super::stack::Sources;
use crate::printing::places::plural;

pub(super) const MOST_MEMBERS: usize = 15;

/// This also bounds the recursion over groups.
const MOST_BOXES: usize = 10;

const OUTLINE_STEP: usize = 3;

impl Report {
    /// As `traceback.format_exception`.
    pub fn write(&self, sink: &mut dyn Sink, style: Style) -> PyResult<()> {
        let page = Page::new(sink, style);
        Layout { nodes: &self.nodes, page, sources: Sources::default(), is_box_open: false }
            .chain(0)
    }

    /// As `traceback.format_exception_only`.
    pub fn write_summary(
        &self,
        sink: &mut dyn Sink,
        style: Style,
        with_members: bool,
    ) -> PyResult<()> {
        let mut page = Page::new(sink, style);
        if with_members {
            self.outline(&mut page, 0)
        } else {
            self.nodes[0].summary.lay_out(&mut page)
        }
    }

    fn outline(&self, page: &mut Page, index: usize) -> PyResult<()> {
        recursion::check_stack(" while formatting an exception group")?;
        let node = &self.nodes[index];
        node.summary.lay_out(page)?;
        page.indent += OUTLINE_STEP;
        node.members
            .clone()
            .unwrap_or_default()
            .nodes
            .try_for_each(|member| self.outline(page, member))?;
        page.indent -= OUTLINE_STEP;
        Ok(())
    }
}

struct Layout<'a> {
    nodes: &'a [Node],
    page: Page<'a>,
    sources: Sources,
    /// Boxes that end together share one bottom line, which the innermost draws.
    is_box_open: bool,
}

impl Layout<'_> {
    fn chain(&mut self, newest: usize) -> PyResult<()> {
        let nodes = self.nodes;
        let mut later = Vec::new();
        let mut node = &nodes[newest];
        while let Some((link, earlier)) = node.earlier.filter(|_| self.page.style.chain) {
            later.try_push((link, node))?;
            node = &nodes[earlier];
        }
        self.exception(node)?;
        for (link, node) in later.into_iter().rev() {
            emit!(self.page, "\n{}\n", link.sentence())?;
            self.exception(node)?;
        }
        Ok(())
    }

    fn exception(&mut self, node: &Node) -> PyResult<()> {
        match node.members.clone() {
            Some(_) if self.page.boxes > MOST_BOXES => {
                emit!(self.page, "... (max_group_depth is {})\n", MOST_BOXES)
            }
            Some(members) => self.group(node, members),
            None => {
                if !node.stack.is_empty() {
                    emit!(self.page, "Traceback (most recent call last):\n")?;
                }
                self.stack_and_summary(node)
            }
        }
    }

    fn stack_and_summary(&mut self, node: &Node) -> PyResult<()> {
        node.stack.lay_out(&mut self.page, &mut self.sources)?;
        node.summary.lay_out(&mut self.page)
    }

    fn group(&mut self, node: &Node, members: Members) -> PyResult<()> {
        let boxes_outside = self.page.boxes;
        self.page.boxes = boxes_outside.max(1);
        if !node.stack.is_empty() {
            let edge = if boxes_outside == 0 { '+' } else { '|' };
            self.page.add_border(&format_args!(
                "{edge} Exception Group Traceback (most recent call last):"
            ))?;
        }
        self.stack_and_summary(node)?;
        self.members(members)?;
        self.page.boxes = boxes_outside;
        Ok(())
    }

    fn members(&mut self, members: Members) -> PyResult<()> {
        let cells = members.count.min(MOST_MEMBERS + 1);
        for (number, member) in (1..=cells).zip(members.nodes.start..) {
            self.is_box_open = number == cells;
            if number > MOST_MEMBERS {
                let hidden = members.count - MOST_MEMBERS;
                self.cell("  ", &"...", |this| {
                    emit!(this.page, "and {} more exception{}\n", hidden, plural(hidden))
                })?;
            } else {
                self.cell(if number == 1 { "+-" } else { "  " }, &number, |this| {
                    this.chain(member)
                })?;
            }
        }
        Ok(())
    }

    fn cell(
        &mut self,
        joint: &str,
        title: &dyn std::fmt::Display,
        fill: impl FnOnce(&mut Self) -> PyResult<()>,
    ) -> PyResult<()> {
        self.page.add_border(&format_args!("{joint}+---------------- {title} ----------------"))?;
        self.page.boxes += 1;
        fill(self)?;
        if std::mem::take(&mut self.is_box_open) {
            self.page.add_border(&"+------------------------------------")?;
        }
        self.page.boxes -= 1;
        Ok(())
    }
}
