// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/reader/shelf.h"

namespace Scenery
{

Shelf::Shelf(const QString &vault, std::function<void()> arrived, std::function<void(const QString &)> failed)
    : m_arrived(std::move(arrived))
    , m_index(std::make_shared<const NoteIndex>(vault))
    , m_worker(std::move(failed))
{
}

const NoteIndex &Shelf::index() const
{
    return *m_index;
}

void Shelf::setIndex(std::shared_ptr<const NoteIndex> index)
{
    m_index = std::move(index);
    forget();
}

void Shelf::setColors(const Tone &tone, const QColor &link)
{
    m_viewing = {tone.text, tone.background};
    m_linkColor = link;
    forget();
}

void Shelf::forget()
{
    m_fresh.clear();
    m_coming.clear();
    want(QStringList(m_wanted));
}

void Shelf::want(const QStringList &notes)
{
    m_wanted = notes;
    m_wanted.removeDuplicates();
    QStringList missing = m_wanted;
    missing.removeIf([this](const QString &note) { return m_fresh.contains(note); });
    if (missing == m_coming) {
        return;
    }
    m_coming = missing;
    m_worker.start([this, missing, index = m_index, viewing = m_viewing](const std::stop_token &stop) {
        for (qsizetype next = 0; next < missing.size() && !stop.stop_requested(); ++next) {
            m_worker.post({}, [this, index, viewing, note = readNote(missing[next], *index, viewing)] {
                if (index == m_index && viewing == m_viewing) {
                    receive(note);
                }
            });
        }
        return Worker::Delivery();
    });
}

void Shelf::receive(Note note)
{
    constexpr int keptSheets = 24;
    const QString path = note.path;
    m_coming.removeAll(path);
    if (m_fresh.contains(path)) {
        return;
    }
    if (m_sheets.size() >= keptSheets + m_wanted.size()) {
        m_sheets.removeIf([this](const decltype(m_sheets)::iterator &sheet) { return !m_wanted.contains(sheet.key()); });
        m_fresh.removeIf([this](const QString &each) { return !m_sheets.contains(each); });
    }
    const std::shared_ptr<const Sheet> stale = find(path);
    m_sheets.insert(
        path, std::make_shared<const Sheet>(stale ? stale->renewed(std::move(note), m_linkColor) : Sheet(std::move(note), m_linkColor)));
    m_fresh.insert(path);
    m_arrived();
}

std::shared_ptr<const Sheet> Shelf::find(const QString &note) const
{
    return m_sheets.value(note);
}

bool Shelf::isBusy() const
{
    return !m_coming.isEmpty();
}

}
