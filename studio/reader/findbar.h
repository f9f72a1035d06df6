// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QWidget>

class QLabel;
class QLineEdit;

namespace Scenery
{

class ReaderView;

/// Searches the note in the middle while the user types. It is hidden until it is opened, and Escape closes it.
class FindBar : public QWidget
{
public:
    explicit FindBar(ReaderView *view);

    void open();
    void findAgain(bool backward);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void find(bool backward, bool mayStay);

    ReaderView *m_view;
    QLineEdit *m_text;
    QLabel *m_result;
};

}
