// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "app/choose/iconpages.h"

namespace Scenery
{

/// The tab of the IconChooser that offers each subject, and searches them by description.
class SubjectPage : public QWidget
{
public:
    explicit SubjectPage(const IconPageCalls &calls);

    /// Picks the subject that the name has with @p present.
    void start(const QString &name, const IconPin &present);
    void setColor(const std::optional<Rgb> &color);
    /// Without a color. Throws UsageError with the reason if none is picked.
    IconPin pin() const;

protected:
    /// The icons are drawn only once the page is wanted.
    void showEvent(QShowEvent *event) override;

private:
    void search();
    void drawIcons();

    QString m_name;
    IconPin m_present;
    std::optional<Rgb> m_color;
    QList<IconPin> m_candidates;
    QString m_problem;
    QListWidget *m_grid;
    QLineEdit *m_query;
};

}
