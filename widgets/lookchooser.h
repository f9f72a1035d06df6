// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "widgets/canvas.h"

#include <QWidget>

class QRadioButton;

namespace Scenery
{

/// The looks side by side, each as a picture above a radio button. KConfigDialogManager reads and writes its USER property.
class LookChooser : public QWidget
{
    Q_OBJECT
    Q_PROPERTY(int look READ look WRITE setLook NOTIFY changed USER true)

public:
    LookChooser();

    int look() const;
    void setLook(int look);

    void showSamples(const std::function<Canvas::Painter(int look)> &sample);

Q_SIGNALS:
    void changed();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    struct Card {
        int look;
        Canvas *picture;
        QRadioButton *button;
    };

    QList<Card> m_cards;
    int m_look = 0;
};

}
